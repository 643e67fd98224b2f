// Made-up text from a seeded generator, so that the page compresses about as well as a real one.
import { seededPicker } from './seeded.js';

const next = seededPicker();

const SYLLABLES = 'an be co da el fi go ha in jo ka le mo nu or pa qui re so tu um ve wo ys'.split(' ');
const WORDS = Array.from({ length: 400 }, () =>
  Array.from({ length: 1 + next(3) }, () => SYLLABLES[next(SYLLABLES.length)]).join(''),
);
const words = (count) => Array.from({ length: count }, () => WORDS[next(1 + next(WORDS.length))]).join(' ');

export const products = Array.from({ length: 136 }, () => ({
  id: 10_000 + next(90_000),
  name: words(3),
  summary: words(28),
  price: (next(20_000) / 100).toFixed(2),
}));
