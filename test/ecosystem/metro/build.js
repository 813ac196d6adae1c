// Builds app.js as React Native does for a release: node metro/build.js PROFILE OUTPUT
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { runBuild } = require('metro');
const { getDefaultConfig, mergeConfig } = require('metro-config');

const [profile, out] = process.argv.slice(2);
const root = process.cwd();
const config = mergeConfig(await getDefaultConfig(root), {
  watchFolders: [root],
  cacheStores: [],
  maxWorkers: 1,
  reporter: { update() {} },
  resolver: { useWatchman: false, unstable_conditionNames: ['react-native'] },
  transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
});

await runBuild(config, {
  entry: 'metro/app.js',
  out,
  platform: 'android',
  dev: false,
  minify: true,
  unstable_transformProfile: profile,
});
