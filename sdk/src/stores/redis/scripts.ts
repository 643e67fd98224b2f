// Each of the store's operations is one script, and so one round trip and one atomic step.
//
// A mark (a tag or a path) is a key that holds a random version. A page lists its marks with the versions they had, and
// is gone once one differs. A purge deletes the mark. So a mark that Redis evicts costs a miss, and never a purge.
//
// Renders that are under way have no marks yet. For them a short log says when each mark was last purged, by
// Redis's own clock. Its member '' says since when it is complete, and a render from before that is refused.
//
// A page's label is what the status route shows of it. It has a key of its own, so that a listing reads no bodies.
//
// For the byte budget, `ranks` orders the pages for eviction, and `sizes` has the size of each and, under '', their sum.
//
// Every script gets the namespace as ARGV[1], and declares each key that is known before it runs.

import { CLAIM_GRACE_MS } from '../../policy/limits.ts';

/** Sets `now`, in microseconds. */
const NOW = `
local time = redis.call('TIME')
local now = time[1] * 1e6 + time[2]`;

/** Keeps the log, which is KEYS[1], alive and no longer than a minute or so. A full Redis must still answer reads. */
const TEND_LOG = `${NOW}
local log = KEYS[1]
local left = redis.call('PTTL', log)
if left < 60000 then
  local since = left > 0 and now - 6e7 or now
  redis.pcall('ZADD', log, 'GT', since, '')
  redis.pcall('ZREMRANGEBYSCORE', log, '-inf', string.format('(%.0f', since))
  redis.pcall('PEXPIRE', log, 70000)
end`;

/** Defines `evict`. A page's path mark goes with it if that page made it, or one-off URLs would leave theirs behind. */
const EVICT = `
local function evict(ranks, sizes, total, budget)
  while total > budget do
    local victim = redis.call('ZPOPMIN', ranks)[1]
    if not victim then redis.call('DEL', sizes) return 0 end
    local page = ARGV[1] .. ':page:' .. victim
    local mark, version = redis.call('GETRANGE', page, 0, 80):match('^RCR1 (%x+)=(%x+)')
    if version and version:sub(1, 6) == victim:sub(1, 6) then redis.call('DEL', ARGV[1] .. ':mark:' .. mark) end
    redis.call('DEL', page, ARGV[1] .. ':label:' .. victim)
    total = redis.call('HINCRBY', sizes, '', 0 - (redis.call('HGET', sizes, victim) or 0))
    redis.call('HDEL', sizes, victim)
  end
  return total
end`;

/** Defines `live`, which gives what a page's key or a label's holds after its marks, unless one of them was purged. */
const LIVE = `
local function live(key)
  local held = redis.pcall('GET', key)
  if type(held) ~= 'string' then return nil end
  local _, last, listed = held:find('^RCR1 ([%x= ]*);')
  if not last then return nil end
  local marks, versions = {}, {}
  for mark, version in listed:gmatch('(%x+)=(%x+)') do
    marks[#marks + 1], versions[#versions + 1] = ARGV[1] .. ':mark:' .. mark, version
  end
  local current = #marks > 0 and redis.call('MGET', unpack(marks)) or {}
  for i = 1, #marks do
    if current[i] ~= versions[i] then return nil end
  end
  return held:sub(last + 1)
end`;

/**
 * KEYS: the log, the page, ranks. ARGV[2]: '1' to rank the page, if it is a hit, above the new pages of the next hour.
 * Returns the time, and the page's value if it is live.
 */
export const READ: string = `${LIVE}${TEND_LOG}
local stamp, page = string.format('%.0f', now), live(KEYS[2])
if not page then return {stamp} end
if ARGV[2] == '1' then redis.pcall('ZADD', KEYS[3], 'XX', now + 36e8, KEYS[2]:match('[^:]*$')) end
return {stamp, page}`;

/** KEYS: sizes. ARGV[2]: a cursor. Returns the next cursor, and the names and labels of some live pages. */
export const LIST: string = `${LIVE}
local scan, found = redis.call('HSCAN', KEYS[1], ARGV[2], 'COUNT', 250), {}
for i = 1, #scan[2], 2 do
  local name = scan[2][i]
  local label = live(ARGV[1] .. ':label:' .. name)
  if label and redis.call('EXISTS', ARGV[1] .. ':page:' .. name) == 1 then found[#found + 1] = {name, label} end
end
return {scan[1], found}`;

/**
 * KEYS: the log, the page, ranks, sizes, its claim, its label, the marks. ARGV[2…]: stamp, ttl, a new version, value, the
 * budget, the share of Redis's own limit to keep the budget under or 0, and the label or ''.
 * Returns 1 or 0, and the budget that it went by.
 */
export const WRITE: string = `${EVICT}${NOW}
local log, page, ranks, sizes, claim, label = unpack(KEYS, 1, 6)
local stamp, ttl, budget = tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[6])
if ARGV[7] ~= '0' then
  local info = redis.pcall('INFO', 'memory')
  local limit = type(info) == 'string' and tonumber(info:match('maxmemory:(%d+)')) or 0
  if limit > 0 then budget = math.min(budget, math.floor(limit * ARGV[7])) end
end

local names = {''}
for i = 7, #KEYS do names[#names + 1] = KEYS[i]:match('[^:]*$') end
local purged = redis.call('ZMSCORE', log, unpack(names))
if not purged[1] then
  -- The read could not begin the log, or it was evicted. Trying again shows which.
  local begun = redis.pcall('ZADD', log, now, '')
  if type(begun) == 'table' then return redis.error_reply('REFUSED ZADD: ' .. begun.err) end
  redis.call('PEXPIRE', log, 70000)
end
local isOvertaken = not purged[1] or tonumber(purged[1]) > stamp
for i = 2, #purged do
  isOvertaken = isOvertaken or purged[i] and tonumber(purged[i]) >= stamp
end
if isOvertaken then
  redis.call('DEL', claim)
  return {0, budget}
end

-- Redis checks its limit only at a script's first write, so that must be one that takes memory.
local name = page:match('[^:]*$')
redis.call('ZADD', ranks, 'GT', now, name)
local listed = {}
for i = 7, #KEYS do
  local version = redis.call('GET', KEYS[i])
  if version then redis.call('EXPIRE', KEYS[i], ttl, 'GT') else redis.call('SET', KEYS[i], ARGV[4], 'EX', ttl) end
  listed[#listed + 1] = names[i - 5] .. '=' .. (version or ARGV[4])
end
local head = 'RCR1 ' .. table.concat(listed, ' ') .. ';'
redis.call('SET', page, head .. ARGV[5], 'EX', ttl)
if ARGV[8] == '' then redis.call('DEL', label) else redis.call('SET', label, head .. ARGV[8], 'EX', ttl) end
redis.call('PEXPIRE', claim, ${CLAIM_GRACE_MS})

local size = #ARGV[5] + #ARGV[8] + 500 + 250 * #listed
local total = redis.call('HINCRBY', sizes, '', size - (redis.call('HGET', sizes, name) or 0))
redis.call('HSET', sizes, name, size)
local left = redis.call('PTTL', sizes)
if left < ttl * 1000 or redis.call('PTTL', ranks) < 0 then
  for _, key in ipairs({ranks, sizes}) do redis.call('PEXPIRE', key, math.max(left, ttl * 1000)) end
end
evict(ranks, sizes, total, budget)
return {1, budget}`;

/** KEYS: the log, the marks. It deletes first, which even a full database allows. */
export const PURGE: string = `
for i = 2, #KEYS do redis.call('DEL', KEYS[i]) end${TEND_LOG}
for i = 2, #KEYS do redis.call('ZADD', log, now, KEYS[i]:match('[^:]*$')) end
return 1`;

/** KEYS: the log. ARGV[2]: a stamp. Returns the time, and the marks that were purged since if the log still has them all. */
export const PURGED_SINCE: string = `${TEND_LOG}
local stamp, since = string.format('%.0f', now), tonumber(ARGV[2])
if left < 0 or now < since then return {stamp} end
local found, marks = redis.call('ZRANGEBYSCORE', log, ARGV[2], '+inf', 'WITHSCORES', 'LIMIT', 0, 2000), {}
if #found == 4000 then return {stamp} end
for i = 1, #found, 2 do
  if found[i] ~= '' then marks[#marks + 1] = found[i] elseif tonumber(found[i + 1]) > since then return {stamp} end
end
return {stamp, marks}`;

/** KEYS: ranks, sizes. Evicts half of the pages, and returns the size of the rest. */
export const GIVE_ROOM_BACK: string = `${EVICT}
local total = tonumber(redis.call('HGET', KEYS[2], '') or 0)
return evict(KEYS[1], KEYS[2], total, total / 2)`;
