declare module 'virtual:routecache/revalidate' {
  const settings: { secretEnv?: string; takesMorePaths: boolean };
  export default settings;
}
