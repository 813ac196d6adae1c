class MinHeap {
  readonly items: number[] = [];

  insert(item: number) {
    this.items.push(item);
    this.#rise(this.items.length - 1);
  }

  extract() {
    if (this.items.length === 0) return undefined;
    this.#swap(0, this.items.length - 1);
    const least = this.items.pop();
    this.#sink(0);
    return least;
  }

  #rise(index: number) {
    const parent = Math.floor((index - 1) / 2);
    if (index === 0 || this.items[parent] <= this.items[index]) return;
    this.#swap(index, parent);
    this.#rise(parent);
  }

  #sink(index: number) {
    const { items } = this;
    let least = index;
    for (const child of [2 * index + 1, 2 * index + 2]) {
      if (child < items.length && items[child] < items[least]) least = child;
    }
    if (least === index) return;
    this.#swap(index, least);
    this.#sink(least);
  }

  #swap(a: number, b: number) {
    [this.items[a], this.items[b]] = [this.items[b], this.items[a]];
  }
}

const heap = new MinHeap();
const show = (step: string) => console.log(`${step}: ${heap.items.join(' ')}`);

for (const item of [10, 40, 20, 70, 50, 30]) heap.insert(item);
show('at first');
heap.insert(5);
show('insert 5');
show(`extract ${heap.extract()}`);
show(`extract ${heap.extract()}`);

export {};
