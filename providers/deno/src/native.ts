// A built site loads this file by the package's name, so that it is never bundled: @deno/kv has a native
// binding, which only loads from where it was installed, and under pnpm only this package can find it.
export { openKv } from '@deno/kv';
