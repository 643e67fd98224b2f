// Each of the store's operations is one script, and so one round trip and one atomic step.
//
// A mark is a key that holds a random version. A page lists its marks with the versions they had, and is gone
// once one differs. A purge deletes the mark. So a mark that Redis evicts costs a miss, and never a purge.
//
// Renders that are under way have no marks yet. For them a short log says when each mark was last purged, by
// Redis's own clock. Its member '' says since when it is complete, and a render from before that is refused.

/** Sets `now` and `log`, and keeps the log alive and no longer than a minute or so. */
const TEND_LOG = `
local log, time = KEYS[1], redis.call('TIME')
local now = time[1] * 1e6 + time[2]
local left = redis.call('PTTL', log)
if left < 60000 then
  local since = left > 0 and now - 6e7 or now
  redis.pcall('ZADD', log, 'GT', since, '')
  redis.pcall('ZREMRANGEBYSCORE', log, '-inf', string.format('(%.0f', since))
  redis.pcall('PEXPIRE', log, 70000)
end`;

/** KEYS: the log, the page. ARGV: the marks' key prefix. Returns the time, and the page's value if it is live. */
export const READ: string = `${TEND_LOG}
local stamp, page = string.format('%.0f', now), redis.pcall('GET', KEYS[2])
if type(page) ~= 'string' then return {stamp} end
local _, last, listed = page:find('^RCR1 ([%x= ]*);')
if not last then return {stamp} end
local marks, versions = {}, {}
for mark, version in listed:gmatch('(%x+)=(%x+)') do
  marks[#marks + 1], versions[#versions + 1] = ARGV[1] .. mark, version
end
local current = #marks > 0 and redis.call('MGET', unpack(marks)) or {}
for i = 1, #marks do
  if current[i] ~= versions[i] then return {stamp} end
end
return {stamp, page:sub(last + 1)}`;

/** KEYS: the log, the page. ARGV: the marks' key prefix, stamp, ttl, a new version, value, marks. Returns 1 or 0. */
export const WRITE = `
local stamp, ttl = tonumber(ARGV[2]), ARGV[3]
local purged = redis.call('ZMSCORE', KEYS[1], '', unpack(ARGV, 6))
if not purged[1] or tonumber(purged[1]) > stamp then return 0 end
for i = 2, #purged do
  if purged[i] and tonumber(purged[i]) >= stamp then return 0 end
end
local listed = {}
for i = 6, #ARGV do
  local mark = ARGV[1] .. ARGV[i]
  local version = redis.call('GET', mark)
  if version then redis.call('EXPIRE', mark, ttl, 'GT') else redis.call('SET', mark, ARGV[4], 'EX', ttl) end
  listed[#listed + 1] = ARGV[i] .. '=' .. (version or ARGV[4])
end
redis.call('SET', KEYS[2], 'RCR1 ' .. table.concat(listed, ' ') .. ';' .. ARGV[5], 'EX', ttl)
return 1`;

/** KEYS: the log. ARGV: the marks' key prefix, marks. It deletes first, which even a full database allows. */
export const PURGE: string = `
for i = 2, #ARGV do redis.call('DEL', ARGV[1] .. ARGV[i]) end${TEND_LOG}
for i = 2, #ARGV do redis.call('ZADD', log, now, ARGV[i]) end
return 1`;
