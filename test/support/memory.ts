/** Collects garbage, once the current job has let go of what its `WeakRef`s point to. */
export async function collect() {
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
}

/** Passes a new object to `use`, and says whether anything holds on to it afterwards. */
export async function isKeptAlive(use) {
  const reference = (() => {
    const object = {};
    use(object);
    return new WeakRef(object);
  })();
  await collect();
  return reference.deref() !== undefined;
}
