// Compiles kernels/ and embeds the module in src/simd/binary.ts.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

let binary;
const { error } = await asc.main(
  "kernels/index.ts --outFile kernels.wasm -O3 --converge --runtime stub --noAssert --enable simd --initialMemory 16".split(
    " ",
  ),
  { stderr: process.stderr, writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw error;

writeFileSync(
  "src/simd/binary.ts",
  `// Generated from kernels/ by scripts/build-kernels.mjs.\nexport const KERNELS_BASE64 =\n  "${Buffer.from(binary).toString("base64")}";\n`,
);
