-- Makes every request a miss. The argument keeps one round's URLs apart from the next's.
local count, round = 0, ''
function init(args) round = args[1] end
function request()
  count = count + 1
  return wrk.format('GET', wrk.path .. '?n=' .. round .. '-' .. count)
end
