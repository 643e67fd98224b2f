/** A Vite plugin that serves `source` under the name `id`. */
export function virtualModule(id: string, source: string): object {
  return {
    name: id,
    resolveId: (asked: string) => (asked === id ? `\0${id}` : undefined),
    load: (asked: string) => (asked === `\0${id}` ? source : undefined),
  };
}
