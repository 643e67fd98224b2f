/** One value for the whole process. A site's bundle, its provider and its server may each have a copy of the SDK. */
export function processWide<Value>(name: string, make: () => Value): Value {
  const globals = globalThis as unknown as Record<symbol, Value | undefined>;
  const key = Symbol.for(`routecache.${name}`);
  globals[key] ??= make();
  return globals[key];
}
