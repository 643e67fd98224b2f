/** A Vite plugin that serves a module named `id`, whose default export is `settings`. */
export function virtualModule(id: string, settings: object): object {
  return {
    name: id,
    resolveId: (asked: string) => (asked === id ? `\0${id}` : undefined),
    load: (asked: string) =>
      asked === `\0${id}` ? `export default ${JSON.stringify(settings)};` : undefined,
  };
}
