interface Tariff {
  price(kg: number): number;
}
interface Labeller {
  label(town: string): string;
}
interface Carrier {
  createTariff(): Tariff;
  createLabeller(): Labeller;
}

// The post's family.
class PostTariff implements Tariff {
  price(kg: number) {
    return 3 + kg;
  }
}
class PostLabeller implements Labeller {
  label(town: string) {
    return `POST / ${town.toUpperCase()}`;
  }
}
class Post implements Carrier {
  createTariff(): Tariff {
    return new PostTariff();
  }
  createLabeller(): Labeller {
    return new PostLabeller();
  }
}

// The courier's family.
class CourierTariff implements Tariff {
  price(kg: number) {
    return kg > 10 ? 15 : 9;
  }
}
class CourierLabeller implements Labeller {
  #stops = 0;
  label(town: string) {
    return `Stop ${++this.#stops}: ${town}`;
  }
}
class Courier implements Carrier {
  createTariff(): Tariff {
    return new CourierTariff();
  }
  createLabeller(): Labeller {
    return new CourierLabeller();
  }
}

function ship(carrier: Carrier, parcels: { town: string; kg: number }[]) {
  const tariff = carrier.createTariff();
  const labeller = carrier.createLabeller();
  for (const { town, kg } of parcels) {
    console.log(`${labeller.label(town)} costs ${tariff.price(kg)}`);
  }
}

const parcels = [
  { town: 'Leeds', kg: 4 },
  { town: 'York', kg: 14 },
];
ship(new Post(), parcels);
ship(new Courier(), parcels);

export {};
