-- Asks for `?n=<name>-<number>`, going round `count` numbers. With a new name and no count, every request is a miss.
local sent, name, count = 0, '', math.huge
function init(args) name, count = args[1], tonumber(args[2]) or count end
function request()
  sent = sent < count and sent + 1 or 1
  return wrk.format('GET', wrk.path .. '?n=' .. name .. '-' .. sent)
end
