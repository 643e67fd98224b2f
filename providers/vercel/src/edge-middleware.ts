interface Context {
  locals: { vercel?: { edge?: unknown } };
}

/**
 * With edge middleware a page passes the CDN twice: as `/_render`, and again as the edge function's response. The
 * first pass removes our header, so the second would obey a route's own `CDN-Cache-Control`, even on a member's page.
 */
export async function onRequest({ locals }: Context, next: () => Promise<Response>): Promise<Response> {
  if (!locals.vercel?.edge) return next();
  const forwarded = await next();
  const response = new Response(forwarded.body, forwarded);
  response.headers.set('Vercel-CDN-Cache-Control', 'no-store');
  return response;
}
