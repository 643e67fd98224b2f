// Just enough of Redis's protocol to tell where a client's commands end: each is an array of bulk strings.

export function encodeCommand(...words: string[]): string {
  return `*${words.length}\r\n${words.map((word) => `$${Buffer.byteLength(word)}\r\n${word}\r\n`).join('')}`;
}

/** The length of the first command. If it is not all there, more than `bytes.length`, and no more than its length. */
function lengthOfFirst(bytes: Buffer): number {
  let at = 0;
  for (let line = 0, count = 0; line <= count; line++) {
    const end = bytes.indexOf('\r\n', at);
    if (end < 0) return Math.max(at, bytes.length + 1);
    const number = Number(bytes.toString('latin1', at + 1, end));
    if (line === 0) count = number;
    at = end + 2 + (line === 0 ? 0 : number + 2);
  }
  return at;
}

/** Takes a connection's chunks, and calls `onCommand` with the bytes of each whole command. */
export function splitCommands(onCommand: (command: Buffer) => void): (chunk: Buffer) => void {
  let [chunks, size, needed] = [[] as Buffer[], 0, 1];
  return (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    if (size < needed) return;
    let rest = Buffer.concat(chunks);
    for (needed = lengthOfFirst(rest); needed <= rest.length; needed = lengthOfFirst(rest)) {
      onCommand(rest.subarray(0, needed));
      rest = rest.subarray(needed);
    }
    [chunks, size] = [[rest], rest.length];
  };
}
