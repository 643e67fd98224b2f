// The most that any provider can do inside Astro: it keeps the first page, and replays it to everyone.
let page;

export default () => ({
  name: 'replay',
  invalidate: async () => {},
  async onRequest(_context, next) {
    page ??= await (await next()).bytes();
    const body = new ReadableStream({
      start(controller) {
        controller.enqueue(page);
        controller.close();
      },
    });
    return new Response(body, {
      headers: { 'content-type': 'text/html', 'content-length': page.length, 'x-astro-cache': 'HIT' },
    });
  },
});
