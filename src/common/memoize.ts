/**
 * Computes once for each object, and forgets when the object goes. Only for objects that last, such as
 * a plan's: V8 moves whatever a WeakMap holds to the old heap, where it is costly to collect.
 */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
