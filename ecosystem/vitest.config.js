export default {
  // Node 20 has no `using`.
  esbuild: { target: 'es2022', jsx: 'automatic', include: /\.(js|tsx?)$/, exclude: /node_modules/ },
  test: { globals: true, include: ['tools/vitest.js', 'apps/*.test.js', '.tmp/manual/*.test.*'] },
};
