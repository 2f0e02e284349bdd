@echo off
rem Runs Waggle on the Java in JAVA_HOME, or else on the PATH. JAVA_OPTS adds options of your own.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Explorer runs a script as cmd /c ""script" ", in a console that closes with it. A double-click starts the game.
set "COMMAND="
set "OWN_CONSOLE="
setlocal EnableDelayedExpansion
set "LINE=!CMDCMDLINE!"
if "!LINE:/c=!"=="!LINE!" (endlocal) else (endlocal & set "OWN_CONSOLE=1")
if defined OWN_CONSOLE if "%~1"=="" set "COMMAND=play" & set "WAGGLE_DESKTOP=1"
if defined OWN_CONSOLE if /i "%~x1"==".beepack" set "WAGGLE_DESKTOP=1"

set "OPTIONS=%~dp0..\options"
set "KIND=short"
set "COMPILERS="
if defined COMMAND set "KIND=window"
if /i "%~x1"==".beepack" set "KIND=window"
for %%c in (play edit) do if "%~1"=="%%c" set "KIND=window"
for %%c in (solve install update catalog web) do if "%~1"=="%%c" set "KIND=long"
if "%~1"=="pack" set "KIND=pack"
if "%KIND%"=="pack" set COMPILERS="-XX:CompilerDirectivesFile=%OPTIONS%\pack-compilers.json"

rem Java loses characters outside the ANSI code page from its arguments, but not from an environment variable.
rem The value starts with a space, because an empty value would unset the variable. The value is not quoted, so that
rem the user's quotes pair up.
set WAGGLE_ARGUMENTS= %*
"%JAVA%" "@%OPTIONS%\common.txt" "@%OPTIONS%\%KIND%.txt" %COMPILERS% %JAVA_OPTS% -cp "%~dp0..\lib\*" waggle.tooling.cli.Main %COMMAND% %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="9009" echo waggle: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
rem Without a Java that can run Waggle there is no window, so the console stays open to be read.
if defined WAGGLE_DESKTOP if not "%STATUS%"=="0" pause
exit /b %STATUS%
