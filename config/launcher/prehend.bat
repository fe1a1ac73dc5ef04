@echo off
rem Runs Prehend's command line from an installation.
rem   PREHEND_HEAP       the largest heap (default 1g)
rem   PREHEND_CLASSPATH  more jars or folders, such as your own worlds
rem   JAVA_OPTS          more flags for the JVM
setlocal DisableDelayedExpansion

set "PREHEND_LIB=%~dp0..\lib"
set "PREHEND_JAVA=java"
if defined JAVA_HOME set "PREHEND_JAVA=%JAVA_HOME:"=%\bin\java"
"%PREHEND_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto no_java

if not defined PREHEND_HEAP set "PREHEND_HEAP=1g"
set "PREHEND_JARS=%PREHEND_LIB%\main\*;%PREHEND_LIB%\viewer\*"
if defined PREHEND_CLASSPATH set "PREHEND_JARS=%PREHEND_JARS%;%PREHEND_CLASSPATH:"=%"
set "PREHEND_FLAGS="
rem A real-time loop cannot sit out the usual collector, or the optimising compiler.
if "%~1"=="emulate" set "PREHEND_FLAGS=-XX:+UseZGC -XX:TieredStopAtLevel=1"

rem Shifting leaves the whole list of arguments as it was.
:next_argument
if [%1]==[] goto run
if "%~1"=="--spark" goto spark
if "%~1"=="--robot" goto robot
shift
goto next_argument

:robot
shift
set "PREHEND_ROBOT=%~1:"
if "%PREHEND_ROBOT:~0,4%"=="sim:" goto next_argument
if /i "%PREHEND_ROBOT:~-6%"==".urdf:" goto next_argument
set "PREHEND_FLAGS=-XX:+UseZGC -XX:TieredStopAtLevel=1"
goto next_argument

:spark
set "PREHEND_JARS=%PREHEND_LIB%\spark\*;%PREHEND_JARS%"
set "PREHEND_FLAGS=--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"

:run
"%PREHEND_JAVA%" "@%PREHEND_LIB%\jvm.options" -Xmx%PREHEND_HEAP% %PREHEND_FLAGS% %JAVA_OPTS% -cp "%PREHEND_JARS%" prehend.experiments.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo prehend: Java was not found. Install a JDK of version 17 or later, or set JAVA_HOME. 1>&2
exit /b 2
