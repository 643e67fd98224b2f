const PASS_TIME = `
local left = 0
for _, key in ipairs(redis.call('KEYS', ARGV[1])) do
  local ms = redis.call('PTTL', key)
  if ms >= 0 then redis.call('PEXPIRE', key, ms - ARGV[2] * 1000) end
  left = left + redis.call('EXISTS', key)
end
return left`;

/** A connection's `passTime`, for the keys of one Redis server that match a glob. */
export function passTimeInRedis(
  send: (command: string, ...parameters: (string | number)[]) => Promise<unknown>,
  pattern: string,
  seconds: number,
): Promise<number> {
  return send('EVAL', PASS_TIME, 0, pattern, seconds) as Promise<number>;
}
