import { type Bytes, concat } from '../util/bytes.ts';
import { mayHaveComponents, type ResponseHead } from './responses.ts';

/** By these a tracer in the browser joins the trace of the request that rendered the page. */
const TRACE_TAG =
  /<meta\s(?:[^<>]*\s)?name=["']?(?:sentry-trace|baggage|traceparent|tracestate|dd-trace-(?:id|time))(?=["'\s/>])[^<>]*>/gi;

/** A head is seldom longer, and tracers write at its start. */
const SEARCHED_BYTES = 64 * 1024;

const oneCharacterPerByte = /* @__PURE__ */ new TextDecoder('latin1');

/** The body of a page that others will get. It is the same object if there was nothing to take out. */
export function withoutTraceTags(head: Pick<ResponseHead, 'headers'>, body: Bytes): Bytes {
  if (!mayHaveComponents(head) || head.headers.has('content-encoding')) return body;
  const kept: Uint8Array[] = [];
  let from = 0;
  for (const { 0: tag, index } of headOf(body).matchAll(TRACE_TAG)) {
    kept.push(body.subarray(from, index));
    from = index + tag.length;
  }
  return from === 0 ? body : concat([...kept, body.subarray(from)]);
}

/** Most heads end early, and decoding is the costly part. */
function headOf(body: Bytes, size = 1024): string {
  const text = oneCharacterPerByte.decode(body.subarray(0, size));
  const end = text.search(/<\/head>|<body/i);
  if (end >= 0) return text.slice(0, end);
  return size >= Math.min(body.length, SEARCHED_BYTES) ? text : headOf(body, size * 8);
}
