/** Why the C kernels did not load. */
export const loadError: Error | undefined = /* @__PURE__ */ new Error('blas-native: a browser cannot load C kernels');
