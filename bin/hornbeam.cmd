@echo off
rem Runs Hornbeam on Windows, from an unpacked archive or after "mvn package". It is untested.
setlocal

set "runtime=%~dp0..\runtime"
if not exist "%runtime%\hornbeam.jar" set "runtime=%~dp0..\target\runtime"
if not exist "%runtime%\hornbeam.jar" (
  echo hornbeam: build it first, with: mvn package 1>&2
  exit /b 1
)

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "collector=-XX:+UseSerialGC"
rem A substitution in a variable that is not defined garbles its line, so this one is never empty.
set "options=x%HORNBEAM_JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS%"
set "options=%options:"=%"
if not "%options:GC=%"=="%options%" set "collector="

"%java%" "@%~dp0jvm.options" %collector% -Djdk.console=java.base %HORNBEAM_JAVA_OPTS% -jar "%runtime%\hornbeam.jar" %*
exit /b %ERRORLEVEL%
