type Fetch = (this: unknown, ...parameters: unknown[]) => Response | Promise<Response>;

/**
 * Marks `no-store` each response of a Worker that says nothing to the Workers cache, which would keep it for two
 * hours. This function's source is written into the build, so it must use nothing from outside itself.
 */
function guard(worker: { fetch?: Fetch; prototype?: { fetch?: Fetch } }): void {
  const header = 'Cloudflare-CDN-Cache-Control';
  // A Worker is an object, or a class that extends `WorkerEntrypoint`.
  const owner = worker.prototype ?? worker;
  const unguarded = owner.fetch;
  if (!unguarded) return;
  owner.fetch = async function (...parameters) {
    const response = await unguarded.apply(this, parameters);
    if (response.status === 101 || response.headers.has(header)) return response;
    try {
      response.headers.set(header, 'no-store');
      return response;
    } catch {
      // The headers of a redirect, or of a fetched response, are immutable.
      const copy = new Response(response.body, response);
      copy.headers.set(header, 'no-store');
      return copy;
    }
  };
}

/** The source of a module that is the Worker in the file `main`, with the guard on. */
export function guardedEntry(main: string): string {
  const path = JSON.stringify(`./${main}`);
  return `import worker from ${path};\nexport * from ${path};\n(${guard})(worker);\nexport default worker;\n`;
}
