// What the report and the app share besides elements: places, words and groups.

// A place is what stands after the # of an address.
function address(place) {
  return `#${new URLSearchParams(Object.entries(place).filter(([, value]) => value))}`;
}

function addressedPlace() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

function formatted(text, values) {
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

// As Map.groupBy, which older browsers lack.
function groupedBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
