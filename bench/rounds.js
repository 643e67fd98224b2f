export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

/** Measures each contender in turn, after one round to warm up. The order turns round, so drift favours nobody. */
export async function alternate(rounds, contenders) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const name of names.reverse()) {
      const value = await contenders[name]();
      if (round > 0) samples[name].push(value);
    }
  }
  return samples;
}

export const typical = (samples) => figure(median(samples));

/** The median of the rounds' own ratios, with the lowest and the highest. */
export function ratio(above, below, { as = '×' } = {}) {
  const ratios = above.map((value, round) => value / below[round]);
  const show = (value) => figure(as === '%' ? value * 100 : value);
  return {
    value: median(ratios),
    text: `${show(median(ratios))}${as} (${show(Math.min(...ratios))} to ${show(Math.max(...ratios))})`,
  };
}

/** A row that compares two rates. With `as: '%'`, the target is a fraction. */
export function rateRow(work, [above, below], of, target, as = '×') {
  const { value, text } = ratio(above, below, { as });
  const detail = `${typical(above)} against ${typical(below)} a second`;
  return {
    work,
    result: `${text} ${of}`,
    detail,
    target: target && `${as === '%' ? target * 100 : target}${as}`,
    met: value >= target,
  };
}
