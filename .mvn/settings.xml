<settings>
  <!-- Xtext's POMs declare snapshot repositories. Ask none but "central". -->
  <mirrors>
    <mirror>
      <id>central-only</id>
      <mirrorOf>external:*,!central</mirrorOf>
      <url>file:///nowhere</url>
      <blocked>true</blocked>
    </mirror>
  </mirrors>
</settings>
