declare module 'virtual:routecache/revalidate' {
  const settings: { secretEnv?: string; isOurCache: boolean };
  export default settings;
}
