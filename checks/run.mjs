// Runs one file of this folder, whose default export registers checks: node checks/run.mjs corpus
const counts = { passed: 0, failed: 0 };
const checks = [];
await (await import(`./${process.argv[2]}.mjs`)).default((name, body) => checks.push([name, body]));

for (const [name, body] of checks) {
  try {
    const note = await body();
    counts.passed++;
    if (typeof note === "string") console.log(`ok      ${name}: ${note}`);
  } catch (error) {
    counts.failed++;
    console.log(`FAILED  ${name}\n${String(error.stack).slice(0, 3000)}`);
  }
}
console.log(`${process.argv[2]}: ${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
