@echo off
rem Runs Waggle on the Java in JAVA_HOME, or else on the PATH. JAVA_OPTS adds options of your own.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" waggle.tooling.cli.Main %*
exit /b %ERRORLEVEL%
