import { execFileSync } from 'node:child_process';

/** Tests of the command line run the compiled program, so it must be as new as the source. */
export default function build() {
  execFileSync(process.execPath, ['.ci/build.mjs'], { stdio: 'inherit' });
}
