@echo off
rem Starts Pushrod on Windows, from an unpacked archive or from a checkout, which it builds if there is no jar yet.
setlocal
set "HERE=%~dp0."
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JAR=%HERE%\lib\pushrod.jar"
if not exist "%HERE%\pom.xml" goto start
set "JAR=%HERE%\engine\cli\target\pushrod.jar"
if exist "%JAR%" goto start
echo Building Pushrod... 1>&2
call mvn -B -q -Dquick -DskipTests -Dmaven.test.skip -f "%HERE%\pom.xml" package -pl engine/cli -am 1>&2
if errorlevel 1 exit /b 3
:start
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=60 --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED %PUSHROD_JAVA_OPTS% "-Dpushrod.home=%HERE%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
