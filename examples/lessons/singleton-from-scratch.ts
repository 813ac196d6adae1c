class InvoiceNumbers {
  static #instance: InvoiceNumbers | undefined;
  #last = 0;

  private constructor() {
    console.log('(the counter is created)');
  }

  static instance(): InvoiceNumbers {
    InvoiceNumbers.#instance ??= new InvoiceNumbers();
    return InvoiceNumbers.#instance;
  }

  next(): string {
    return `INV-${++this.#last}`;
  }
}

// These two could be in different files, by different authors.
function sell(item: string) {
  console.log(`${InvoiceNumbers.instance().next()}: sold a ${item}`);
}
function repair(item: string) {
  console.log(`${InvoiceNumbers.instance().next()}: repaired a ${item}`);
}

console.log('the shop opens');
sell('helmet');
repair('wheel');
sell('bell');

const isSame = InvoiceNumbers.instance() === InvoiceNumbers.instance();
console.log(`one and the same object: ${isSame}`);

export {};
