declare module 'virtual:routecache/revalidate' {
  const settings: { options: { secretEnv?: string; repeatAfter?: number }; isOurs: boolean };
  export default settings;
}

declare module 'virtual:routecache/status' {
  const settings: { options: { secretEnv?: string }; isOurs: boolean };
  export default settings;
}

declare module 'virtual:routecache/middleware' {
  const settings: { isCdn: boolean; watchesFetchHandler: boolean };
  export default settings;
}
