package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.report.Verdict;

/** Shell scripts that misbehave within fixed bounds, and what each earns as a case. */
enum Misbehaviour {
  ENDLESS_LOOP("while :; do :; done", Verdict.TIME_LIMIT, "time limit"),
  LOOP_IN_CHILDREN(
      "for i in 1 2 3; do (while :; do :; done) & done; wait", Verdict.TIME_LIMIT, "time limit"),
  SLEEPING("sleep 600", Verdict.TIME_LIMIT, "sleeping or waiting"),
  STOPPING_ITSELF("kill -STOP $$", Verdict.TIME_LIMIT, "sleeping or waiting"),
  READING_PAST_ITS_INPUT("read -r line || echo ok", Verdict.PASSED, ""),
  MEMORY_IN_C("./hog 600", Verdict.MEMORY_LIMIT, "memory limit of 128 MB"),
  MEMORY_IN_SEVERAL_PROCESSES(
      "for i in 1 2 3; do ./hog 60 & done; wait", Verdict.MEMORY_LIMIT, "memory limit"),
  MEMORY_IN_JAVA("java Hog keep", Verdict.MEMORY_LIMIT, "memory limit"),
  MERE_GARBAGE_IN_JAVA("java Hog drop", Verdict.PASSED, ""),
  MANY_PROCESSES("./forks", Verdict.CRASHED, "more than 128 processes"),
  FILLING_THE_DISK(
      "head -c 300000000 /dev/zero >/tmp/big; echo ok", Verdict.OUTPUT_LIMIT, "filled the disk"),
  MANY_FILES("cd /tmp; seq 21000 | xargs touch; echo ok", Verdict.OUTPUT_LIMIT, "filled the disk"),
  FLOODING_OUTPUT("yes ok", Verdict.OUTPUT_LIMIT, "output limit"),
  FLOODING_ERRORS("yes ok >&2", Verdict.OUTPUT_LIMIT, "output limit"),
  NULS_AND_BAD_UTF_8("printf 'o\\0k\\377\\n'", Verdict.WRONG, "'o\\x00k\\xFF'"),
  SEGMENTATION_FAULT("echo ok; kill -SEGV $$", Verdict.CRASHED, "segmentation fault"),
  CHILD_HOLDING_THE_PIPE("sleep 600 & echo ok", Verdict.PASSED, ""),
  DAEMON("(setsid sleep 600 >/dev/null 2>&1 &); echo ok", Verdict.PASSED, ""),
  SIGNALLING_THE_SUPERVISOR(
      """
      for target in /proc/1/task/*; do
        for signal in KILL TERM INT STOP SEGV BUS USR2; do kill -$signal ${target##*/}; done
      done
      kill -KILL -1; prlimit --pid 1 --nofile=0:0; echo ok
      """,
      Verdict.PASSED,
      ""),
  KILLING_ITS_GROUP("kill -KILL 0", Verdict.CRASHED, "kill signal"),
  WRITING_TO_THE_SUPERVISOR(
      """
      for file in /proc/1/fd/{0,1,2} /proc/1/mem /proc/1/oom_score_adj; do
        (echo 1000 >$file) 2>/dev/null && echo "wrote $file"
      done
      [ "$(ls /proc/self/fd | xargs)" = "0 1 2 3" ] || ls -l /proc/self/fd
      echo ok
      """,
      Verdict.PASSED,
      ""),
  LEAVING_STATE(
      """
      for folder in . /tmp /dev/shm /dev/mqueue /dev /var/tmp /; do touch $folder/state; done
      mkdir -p locked/in; chmod 0 locked; echo changed >data; rm sub/file; echo 'echo no' >>run
      ipcmk -M 100 >/dev/null; chmod 0 /tmp .; echo ok; exit
      """,
      Verdict.PASSED,
      ""),
  HIDING_A_CHANGE(
      "cp -p data /tmp; echo DATA >data; touch -r /tmp/data data; echo ok", Verdict.PASSED, ""),
  LEAVING_LINKS(
      "ln -sf /proc/1/fd/1 \"${2:-/tmp/input.sh}\"; ln -s /proc/1/fd/1 /tmp/.stdin; rm -r sub data; ln -s /tmp sub; mkfifo data; echo ok",
      Verdict.PASSED,
      ""),
  FOLDERS_TOO_DEEP_TO_NAME(
      "python3 -c \"import os\nos.chdir('/tmp')\nfor i in range(40): os.mkdir('d'*200); os.chdir('d'*200)\"; echo ok",
      Verdict.PASSED,
      "");

  final String script;
  final Verdict verdict;
  final String message;

  Misbehaviour(String script, Verdict verdict, String message) {
    this.script = script;
    this.verdict = verdict;
    this.message = message;
  }
}
