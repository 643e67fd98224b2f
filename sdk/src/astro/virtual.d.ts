declare module 'virtual:routecache/revalidate' {
  const options: { secretEnv?: string };
  export default options;
}
