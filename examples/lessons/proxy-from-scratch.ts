// Subject: what the real archive and its stand-in have in common.
export interface Archive {
  page(number: number): string;
}

// Real subject: does the slow work. A message stands for the network here.
class RemoteArchive implements Archive {
  page(number: number) {
    console.log(`  (fetching page ${number})`);
    return `page ${number}`;
  }
}

// Proxy: asks the real archive only for a page that it has not seen.
class CachedArchive implements Archive {
  readonly #pages = new Map<number, string>();
  readonly #real: Archive;

  constructor(real: Archive) {
    this.#real = real;
  }

  page(number: number) {
    let page = this.#pages.get(number);
    if (page === undefined) {
      page = this.#real.page(number);
      this.#pages.set(number, page);
    }
    return page;
  }
}

// Client: has no idea that there is a cache.
function showFirst(archive: Archive, count: number) {
  const pages = [];
  for (let n = 1; n <= count; n++) pages.push(archive.page(n));
  console.log(pages.join(', '));
}

const archive = new CachedArchive(new RemoteArchive());
for (const count of [2, 1, 3]) showFirst(archive, count);
