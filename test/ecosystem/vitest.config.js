export default {
  // Node 20 has no `using`.
  esbuild: { target: 'es2022', jsx: 'automatic', include: /\.(js|tsx?)$/, exclude: /node_modules/ },
  // Under Node, Solid would load its build for servers, which is not reactive.
  resolve: {
    alias: [
      { find: /^solid-js$/, replacement: 'solid-js/dist/solid.js' },
      { find: /^solid-js\/(web|store)$/, replacement: 'solid-js/$1/dist/$1.js' },
    ],
  },
  test: {
    globals: true,
    include: ['tools/vitest.js', 'apps/*.test.js', '.tmp/manual/*.test.*'],
    server: { deps: { inline: ['solid-js'] } },
  },
};
