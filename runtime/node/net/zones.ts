// The zone of a link-local IPv6 address is a number to Cangjie, `fe80::1%2`, and the name of an interface to Node, `fe80::1%eth0`.

function interfaceZones(): [name: string, index: string][] {
  return Object.entries(process.getBuiltinModule('node:os').networkInterfaces()).flatMap(([name, addresses = []]) =>
    addresses.filter(({ scopeid }) => scopeid).map(({ scopeid }): [string, string] => [name, String(scopeid)]),
  );
}

export function withZoneName(host: string): string {
  // Windows takes the number.
  if (process.platform === 'win32') return host;
  return host.replace(/(?<=%).+/, (zone) => interfaceZones().find(([, index]) => index === zone)?.[0] ?? zone);
}

export function withZoneIndex(host: string): string {
  return host.replace(/(?<=%).+/, (zone) => interfaceZones().find(([name]) => name === zone)?.[1] ?? zone);
}
