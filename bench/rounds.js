export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

/**
 * Measures each contender in turn, after one round to warm up. The order turns round, so drift favours nobody.
 * A round's figure is the mean of its `turns`: with many short ones, a slow spell of the machine hits all alike.
 */
export async function alternate(rounds, contenders, { turns = 1 } = {}) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    const sums = Object.fromEntries(names.map((name) => [name, 0]));
    for (let turn = 0; turn < turns; turn++) {
      for (const name of names.reverse()) sums[name] += await contenders[name]();
    }
    if (round > 0) for (const name of names) samples[name].push(sums[name] / turns);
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
