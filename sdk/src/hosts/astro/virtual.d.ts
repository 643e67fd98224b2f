declare module 'virtual:routecache/revalidate' {
  const settings: { secretEnv?: string; takesMorePaths: boolean };
  export default settings;
}

declare module 'virtual:routecache/middleware' {
  const settings: { isCdn: boolean; watchesFetchHandler: boolean };
  export default settings;
}
