export { withCacheFront } from '@routecache/sdk/node';
