<robot name="scara">
  <link name="base"/>
  <link name="upper"/>
  <link name="fore"/>
  <link name="quill"/>
  <link name="wrist"/>
  <joint name="shoulder" type="revolute">
    <parent link="base"/><child link="upper"/><origin xyz="0 0 0.6"/><axis xyz="0 0 1"/>
    <limit lower="-2" upper="2" velocity="1" effort="50"/>
  </joint>
  <joint name="elbow" type="revolute">
    <parent link="upper"/><child link="fore"/><origin xyz="0.3 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2" upper="2" velocity="1" effort="50"/>
  </joint>
  <joint name="lift" type="prismatic">
    <parent link="fore"/><child link="quill"/><origin xyz="0.3 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-0.3" upper="0" velocity="1" effort="50"/>
  </joint>
  <joint name="roll" type="revolute">
    <parent link="quill"/><child link="wrist"/><origin xyz="0 0 -0.05" rpy="3.1416 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-3" upper="3" velocity="1" effort="50"/>
  </joint>
</robot>
