// The least that a miss can cost inside Astro: it holds on to the last 1,000 bodies, and has no keys and no rules.
const bodies = [];
let count = 0;

export default () => ({
  name: 'keep',
  invalidate: async () => {},
  setHeaders: () => new Headers(),
  async onRequest(_context, next) {
    const response = await next();
    const chunks = [];
    bodies[count++ % 1000] = chunks;
    const reader = response.body.getReader();
    const body = new ReadableStream({
      async start(controller) {
        for (let read = await reader.read(); !read.done; read = await reader.read()) {
          chunks.push(read.value);
          controller.enqueue(read.value);
        }
        controller.close();
      },
    });
    return new Response(body, { headers: { 'content-type': 'text/html', 'x-astro-cache': 'MISS' } });
  },
});
