package std.net

func resolveDomain(family: AddressFamily, domain: String): Array<IPAddress> {
    var texts: Array<String> = []
    if (IPAddress.tryParse(domain).isSome()) {
        texts = [domain]
    } else if (isDomainName(domain)) {
        texts = waitToResolve(domain)
    }
    let addresses: Array<IPAddress> = texts.map<IPAddress>({text => IPAddress.parse(text)})
    addresses.filter({address => family == AddressFamily.UNSPEC || family == IPSocketAddress(address, 0).family})
}

/** No name server is asked about a text that cannot be a name (RFC 1035). */
func isDomainName(text: String): Bool {
    let name: String = text.removeSuffix(".")
    !name.isEmpty() && name.size <= 253 && name.split(".").all(isDomainLabel)
}

func isDomainLabel(label: String): Bool {
    !label.isEmpty() && label.size <= 63 && !label.startsWith("-") && !label.endsWith("-") &&
        label.toArray().all({byte => byte.isAsciiNumberOrLetter() || byte == b'-' || byte == b'_'})
}

func resolveHost(host: String, port: UInt16): IPSocketAddress {
    IPSocketAddress(IPAddress.resolve(host).first ?? throw SocketException("Failed to resolve address ${host}."), port)
}
