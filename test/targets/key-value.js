import { defineSharedProvider, keyValueStore } from '@routecache/sdk';

const database = new Map();

export default defineSharedProvider({
  name: 'my-store',
  options: {},
  store: (_options, namespace) =>
    keyValueStore({
      get: async (key) => database.get(`${namespace}:page:${key}`),
      set: async (key, bytes, _ttl) => void database.set(`${namespace}:page:${key}`, bytes),
      delete: async (key) => void database.delete(`${namespace}:page:${key}`),
      readMarks: async (marks) => marks.map((mark) => database.get(`${namespace}:mark:${mark}`)),
      async writeMarks(marks, _ttl, now) {
        for (const mark of marks) database.set(`${namespace}:mark:${mark}`, now());
      },
    }),
});
