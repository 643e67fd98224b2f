// Each of the store's operations is one script, and so one round trip and one atomic step.
//
// A mark (a tag or a path) is a key that holds a random version. A page lists its marks with the versions they had, and
// is gone once one differs. A purge deletes the mark. So a mark that Redis evicts costs a miss, and never a purge.
// A soft purge adds its time to the version, which keeps the last four.
//
// Renders that are under way have no marks yet. For them a short log says when each mark was last purged, by
// Redis's own clock. Its member '' says since when it is complete, and a render from before that is refused.
//
// A page's label is what the status route shows of it. It has a key of its own, so that a listing reads no bodies.
//
// Every script gets the namespace as ARGV[1], and declares each key that is known before it runs: first the log and the
// ledger, and then its own. They need nothing newer than Redis 6.2.

import { CLAIM_GRACE_MS, MAX_STORED_SECONDS } from '../../policy/limits.ts';
import { ENTER, EVICT, NAMES, PROTECT, REMOVE, TRIM_LOG } from './ledger.ts';

/** Sets `now`, in microseconds. The first line lets Dragonfly reach a page's marks, and is a comment to Redis. */
const START = `--!df flags=allow-undeclared-keys${NAMES}
local time = redis.call('TIME')
local now = time[1] * 1e6 + time[2]`;

/**
 * A write that changes nothing, to keep a server from answering when it may have missed a purge or a sign-out. A replica
 * refuses it, and so does a primary that has lost the replicas that it needs, one of which may have replaced it.
 * A server whose disk has failed gives only that reason, so it is asked for its role.
 */
const ON_PRIMARY = `
local probe = redis.pcall('ZREM', KEYS[1], '-')
if type(probe) == 'table' then
  if probe.err:find('NOREPLICAS') then return redis.error_reply('NOREPLICAS cut off') end
  local role = probe.err:find('MISCONF') and redis.pcall('INFO', 'replication')
  if probe.err:find('READONLY') or tostring(role):find('role:slave') then return redis.error_reply('READONLY replica') end
end`;

/** KEYS[1]: a session. Unlike the others, it gets no namespace, log or ledger. Returns its text and the time that it has left. */
export const READ_SESSION: string = `${ON_PRIMARY}
local text = redis.call('GET', KEYS[1])
return text and {text, redis.call('PTTL', KEYS[1])} or {}`;

/** KEYS[1]: a session. ARGV: whether it should exist, the text that it should have, the new text, and any expiry. Returns 1 if it wrote. */
export const SWAP_SESSION = `
if redis.call('GET', KEYS[1]) ~= (ARGV[1] == '1' and ARGV[2]) then return 0 end
redis.call('SET', KEYS[1], unpack(ARGV, 3))
return 1`;

/** Keeps the log alive, and no longer than a minute or so. A full Redis must still answer reads. */
const TEND_LOG = `
local left = redis.call('PTTL', log)
if left < 60000 then
  local since = left > 0 and now - 6e7 or now
  redis.pcall('ZADD', log, 'GT', since, '')
  redis.pcall('ZREMRANGEBYSCORE', log, '-inf', string.format('(%.0f', since))
  redis.pcall('PEXPIRE', log, 70000)
end`;

/** Defines `live`, which gives what a page's key or a label's holds after its marks, unless one of them was purged,
 * and the time of their earliest soft purge. */
const LIVE = `
local function live(key)
  local held = redis.pcall('GET', key)
  if type(held) ~= 'string' then return nil end
  local _, last, listed = held:find('^RCR1 ([%x= ]*);')
  if not last then return nil end
  local marks, versions = {}, {}
  for mark, version in listed:gmatch('(%x+)=(%x+)') do
    marks[#marks + 1], versions[#versions + 1] = keyOf('mark', mark), version
  end
  local current = #marks > 0 and redis.call('MGET', unpack(marks)) or {}
  local softPurgedAt
  for i = 1, #marks do
    if current[i] ~= versions[i] then
      if not current[i] or current[i] == startOf(current[i]) or startOf(current[i]) ~= startOf(versions[i]) then return nil end
      local seen = versions[i] ~= startOf(versions[i]) and tonumber(versions[i]:sub(-16)) or 0
      softPurgedAt = softPurgedAt or now
      for digits in current[i]:sub(#startOf(current[i]) + 1):gmatch(('%d'):rep(16)) do
        if tonumber(digits) > seen then softPurgedAt = math.min(softPurgedAt, tonumber(digits)) end
      end
    end
  end
  return held:sub(last + 1), softPurgedAt
end`;

/**
 * KEYS[7]: the page. ARGV[2]: the build, to tell the ledger that this is asked for, or ''.
 * Returns the time, the page's value if it is live, and the milliseconds since a soft purge of it.
 */
export const READ: string = `${START}${ON_PRIMARY}${TEND_LOG}${LIVE}${PROTECT}
local stamp, page, softPurgedAt = string.format('%.0f', now), live(KEYS[7])
if ARGV[2] ~= '' then redis.pcall('ZADD', groups, 'XX', now, ARGV[2]) end
if not page then return {stamp} end
pcall(protect, KEYS[7]:match('[^:]*$'))
return {stamp, page, softPurgedAt and math.floor((now - softPurgedAt) / 1000)}`;

/** ARGV[2]: a cursor. Returns the next cursor, and the names and labels of some live pages. */
export const LIST: string = `${START}${LIVE}
local scan, found = redis.call('HSCAN', sizes, ARGV[2], 'COUNT', 250), {}
for i = 1, #scan[2], 2 do
  local name = scan[2][i]
  local label, softPurgedAt = live(keyOf('label', name))
  if softPurgedAt then label = label .. ' ' .. math.floor((now - softPurgedAt) / 1000) end
  if label and redis.call('EXISTS', keyOf('page', name)) == 1 then found[#found + 1] = {name, label} end
end
return {scan[1], found}`;

/**
 * Defines `limited`, which keeps a budget under a `share` of Redis's own limit, and leaves a tenth of that free, since at
 * the limit Redis refuses sessions or evicts them. It returns the budget and what limits it, as in `Limit`.
 */
const LIMITED = `
local function limited(budget, share, ifUntold)
  if share == 0 then return budget, 'none' end
  local info = redis.pcall('INFO', 'memory')
  local limit = type(info) == 'string' and tonumber(info:match('maxmemory:(%d+)'))
  if not limit then return ifUntold, 'unknown' end
  if limit == 0 then return budget, 'none' end
  local room = math.max(used() + 0.9 * limit - info:match('used_memory:(%d+)'), 2 ^ 19 * share)
  local least = math.min(budget, limit * share, room)
  return least, least == budget and 'maxBytes' or least == room and 'room' or 'maxmemory'
end`;

/** What sets the budget. With `none`, Redis has no limit of its own, or was not asked. With `unknown`, it would not tell. */
export type Limit = 'none' | 'unknown' | 'maxBytes' | 'maxmemory' | 'room';

/**
 * KEYS[7…]: the page, its claim, its label, the marks. ARGV[2…]: stamp, ttl, a
 * new version, value, the budget, the share of Redis's own limit or 0, the label or '', the build, and the budget
 * for when Redis will not tell its limit.
 * Returns 1 and the budget's `Limit`, or 0.
 */
export const WRITE: string = `${START}${EVICT}${ENTER}${LIMITED}
local page, claim, label = unpack(KEYS, 7, 9)
local stamp, ttl = tonumber(ARGV[2]), tonumber(ARGV[3])

local names = {''}
for i = 10, #KEYS do names[#names + 1] = KEYS[i]:match('[^:]*$') end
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
  return {0}
end

local versions, listed = #KEYS > 9 and redis.call('MGET', unpack(KEYS, 10)) or {}, {}
for i = 2, #names do listed[i - 1] = names[i] .. '=' .. (versions[i - 1] or ARGV[4]) end
local head = 'RCR1 ' .. table.concat(listed, ' ') .. ';'
-- Redis checks its limit only at a script's first write, so that must be one that takes memory.
redis.call('SET', page, head .. ARGV[5], 'EX', ttl)
for i = 10, #KEYS do
  if not versions[i - 9] then redis.call('SET', KEYS[i], ARGV[4], 'EX', ttl)
  elseif redis.call('PTTL', KEYS[i]) < ttl * 1000 then redis.call('EXPIRE', KEYS[i], ttl) end
end
if ARGV[8] == '' then redis.call('DEL', label) else redis.call('SET', label, head .. ARGV[8], 'EX', ttl) end
redis.call('PEXPIRE', claim, ${CLAIM_GRACE_MS})

local name = page:match('[^:]*$')
enter(name, #ARGV[5] + #ARGV[8], ttl, ARGV[9], listed)
-- Two for one, so that the dead do not wait for a full budget.
if removeDead() then removeDead() end
local budget, limit = limited(tonumber(ARGV[6]), tonumber(ARGV[7]), tonumber(ARGV[10]))
evict(budget, name)
return {1, limit}`;

/** KEYS[7]: the page. */
export const DELETE: string = `${START}${REMOVE}
remove(KEYS[7]:match('[^:]*$'))
return 1`;

/** KEYS[7…]: the marks. ARGV[2]: `maxBytes`. Where Redis's own limit makes the budget smaller, an eviction trims the log further. */
const LOG_PURGE = `${TEND_LOG}${TRIM_LOG}
for i = 7, #KEYS do redis.call('ZADD', log, now, KEYS[i]:match('[^:]*$')) end
trimLog(tonumber(ARGV[2]))`;

/** Redis does nothing else while a purge counts its pages. */
const MAX_COUNTED = 1000;

/** Sets `reached`: how many pages have one of the marks, or -1 for too many. ARGV[3]: a mark that does not count. */
const COUNT_REACHED = `${LIVE}
local reached, seen, looks = 0, {}, ${MAX_COUNTED}
for i = 7, #KEYS do
  local mark, version = KEYS[i]:match('[^:]*$'), redis.pcall('GET', KEYS[i])
  local group = type(version) == 'string' and mark ~= ARGV[3] and looks >= 0 and groupOf(mark, version)
  local found = group and redis.call('ZRANGEBYLEX', members, '[' .. group .. ' ', '(' .. group .. '!', 'LIMIT', 0, looks + 1) or {}
  looks = looks - #found
  for _, member in ipairs(looks >= 0 and found or {}) do
    local name = member:sub(#group + 2)
    if not seen[name] and live(keyOf('label', name)) then reached = reached + 1 end
    seen[name] = true
  end
end
if looks < 0 then reached = -1 end`;

/** It deletes first, which even a full database allows. Then it frees as many pages as one script may, and later writes the rest. */
export const PURGE: string = `${START}${REMOVE}${COUNT_REACHED}
for i = 7, #KEYS do
  local version = redis.pcall('GET', KEYS[i])
  redis.call('DEL', KEYS[i])
  local group = type(version) == 'string' and groupOf(KEYS[i]:match('[^:]*$'), version)
  if group and anyIn(group) and redis.call('EXISTS', groups) == 1 then redis.call('ZADD', groups, 0, group) end
end${LOG_PURGE}
while removeDead() do end
return reached`;

/** It makes no mark, so the pages of one that a hard purge has deleted stay gone. */
export const SOFT_PURGE: string = `${START}${ON_PRIMARY}${REMOVE}${COUNT_REACHED}
for i = 7, #KEYS do
  local version = redis.call('GET', KEYS[i])
  if version then
    local times = version:sub(#startOf(version) + 1):sub(-48) .. string.format('%016.0f', now)
    redis.call('SET', KEYS[i], startOf(version) .. times, 'KEEPTTL')
  end
end${LOG_PURGE}
return reached`;

/**
 * A server that has restarted, or has taken another's place, may have forgotten purges. So the id of the server's run is
 * kept beside the pages, and when that is not the current one, they are all purged. An instance that was last connected
 * to another run purges them too, since it may have sent its last purges there.
 * KEYS[7]: the mark that all pages have. KEYS[8]: the id. ARGV[2]: the id that the caller last saw, or ''. ARGV[3]: the
 * current one, if the caller had to ask for it. Returns the current one, or '' if a script may not ask.
 */
export const CHECK_RUN: string = `${START}${ON_PRIMARY}${TEND_LOG}
local run = ARGV[3] ~= '' and ARGV[3] or tostring(redis.pcall('INFO', 'server')):match('run_id:(%x+)')
if not run then return '' end
if redis.call('GET', KEYS[8]) ~= run or (ARGV[2] ~= '' and ARGV[2] ~= run) then
  if redis.call('DEL', KEYS[7]) == 1 or ARGV[2] ~= '' then redis.pcall('ZADD', log, now, '') end
end
redis.pcall('SET', KEYS[8], run, 'EX', ${MAX_STORED_SECONDS})
return run`;

/** ARGV[2]: a stamp. Returns the time, and the marks that were purged since if the log still has them all. */
export const PURGED_SINCE: string = `${START}${ON_PRIMARY}${TEND_LOG}
local stamp, since = string.format('%.0f', now), tonumber(ARGV[2])
if left < 0 or now < since then return {stamp} end
local found, marks = redis.call('ZRANGEBYSCORE', log, ARGV[2], '+inf', 'WITHSCORES', 'LIMIT', 0, 2000), {}
if #found == 4000 then return {stamp} end
for i = 1, #found, 2 do
  if found[i] ~= '' then marks[#marks + 1] = found[i] elseif tonumber(found[i + 1]) > since then return {stamp} end
end
return {stamp, marks}`;

/** Evicts half of the pages. Its first write takes no memory. */
export const GIVE_ROOM_BACK: string = `${START}${ON_PRIMARY}${EVICT}
evict(used() / 2)
return 1`;
