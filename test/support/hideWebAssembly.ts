Object.assign(globalThis, { WebAssembly: undefined });
