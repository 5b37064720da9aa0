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
if defined HORNBEAM_JAVA_OPTS if not "%HORNBEAM_JAVA_OPTS:GC=%"=="%HORNBEAM_JAVA_OPTS%" set "collector="

"%java%" %collector% -XX:MaxRAMPercentage=50 -Djdk.console=java.base %HORNBEAM_JAVA_OPTS% -jar "%runtime%\hornbeam.jar" %*
exit /b %ERRORLEVEL%
