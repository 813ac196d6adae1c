abstract class Handler {
  constructor(private readonly next?: Handler) {}

  // Passes the query on. At the end of the chain, it gives undefined.
  handle(query: string): string | undefined {
    return this.next?.handle(query);
  }
}

class Calculator extends Handler {
  override handle(query: string) {
    // This matches a query such as "19 + 23".
    const sum = /^(\d+) \+ (\d+)$/.exec(query);
    if (!sum) return super.handle(query);
    return String(Number(sum[1]) + Number(sum[2]));
  }
}

class Directory extends Handler {
  constructor(
    readonly entries: Map<string, string>,
    next?: Handler,
  ) {
    super(next);
  }

  override handle(query: string) {
    return this.entries.get(query) ?? super.handle(query);
  }
}

// The client.
function ask(chain: Handler, query: string) {
  const answer = chain.handle(query) ?? 'searching the site';
  console.log(`  ${query}: ${answer}`);
}

const rooms = new Map([['library', 'north wing']]);
const hours = new Map([
  ['library', 'open from 8 to 22'],
  ['canteen', 'open from 11 to 15'],
]);

console.log('on campus');
const campus = new Calculator(new Directory(rooms, new Directory(hours)));
for (const query of ['19 + 23', 'library', 'canteen', 'parking']) {
  ask(campus, query);
}

console.log('on the public site');
ask(new Calculator(new Directory(hours)), 'library');

export {};
