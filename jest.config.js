const shared = {
  testEnvironment: "node",
  extensionsToTreatAsEsm: [".ts"],
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        useESM: true,
        diagnostics: false,
        tsconfig: {
          module: "ESNext",
          moduleResolution: "bundler",
          target: "ES2022",
          isolatedModules: true,
          esModuleInterop: true,
          rootDir: ".",
        },
      },
    ],
  },
  moduleNameMapper: { "^buffered-image$": "<rootDir>/src/index.ts", "^(\\.{1,2}/.*)\\.js$": "$1" },
};

export default {
  testTimeout: 240_000,
  maxWorkers: "100%",
  projects: [
    {
      ...shared,
      displayName: "default",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      setupFiles: ["<rootDir>/test/support/seed.ts"],
      setupFilesAfterEnv: process.env.CALLS ? ["<rootDir>/test/support/recordCalls.ts"] : [],
    },
    {
      ...shared,
      displayName: "no WebAssembly",
      testMatch: [
        "<rootDir>/test/{jdk,ops,graphics}/*.test.ts",
        "<rootDir>/test/simd/kernels.test.ts",
        "<rootDir>/test/print/{decoder,encoder,enlarger,stream}.test.ts",
        "<rootDir>/test/color/rows.test.ts",
      ],
      setupFiles: ["<rootDir>/test/support/seed.ts", "<rootDir>/test/support/hideWebAssembly.ts"],
    },
  ],
};
