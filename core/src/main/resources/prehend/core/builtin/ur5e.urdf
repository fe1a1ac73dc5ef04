<?xml version="1.0"?>
<!--
  Universal Robots UR5e. The root is the frame that the controller calls base. Lengths, limits and
  masses are those of the ROS package ur_description; inertias are those of the collision shapes.
  Link i has the z axis of DH frame i - 1 and the x axis of DH frame i.
  The base's mass is an estimate.
-->
<robot name="ur5e">
  <link name="base">
    <inertial>
      <origin xyz="0 0 0.0495"/><mass value="4"/>
      <inertia ixx="0.00904" ixy="0" ixz="0" iyy="0.00904" iyz="0" izz="0.0116"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.0495"/><geometry><cylinder radius="0.076" length="0.099"/></geometry>
    </collision>
  </link>

  <joint name="arm_1" type="revolute">
    <parent link="base"/><child link="arm_1"/>
    <origin xyz="0 0 0.1625"/><axis xyz="0 0 1"/>
    <limit lower="-6.283185307179586" upper="6.283185307179586" velocity="3.141592653589793" effort="150"/>
  </joint>
  <link name="arm_1">
    <inertial>
      <origin xyz="0 0 -0.015"/><mass value="3.761"/>
      <inertia ixx="0.00718" ixy="0" ixz="0" iyy="0.00718" iyz="0" izz="0.00677"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.015"/><geometry><capsule radius="0.06" length="0.05"/></geometry>
    </collision>
  </link>

  <joint name="arm_2" type="revolute">
    <parent link="arm_1"/><child link="arm_2"/>
    <origin rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-6.283185307179586" upper="6.283185307179586" velocity="3.141592653589793" effort="150"/>
  </joint>
  <link name="arm_2">
    <inertial>
      <origin xyz="-0.2125 0 0.138"/><mass value="8.058"/>
      <inertia ixx="0.0145" ixy="0" ixz="0" iyy="0.165" iyz="0" izz="0.165"/>
    </inertial>
    <collision>
      <origin xyz="-0.2125 0 0.138" rpy="0 1.5707963267948966 0"/><geometry><capsule radius="0.06" length="0.425"/></geometry>
    </collision>
  </link>

  <joint name="arm_3" type="revolute">
    <parent link="arm_2"/><child link="arm_3"/>
    <origin xyz="-0.425 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-3.141592653589793" upper="3.141592653589793" velocity="3.141592653589793" effort="150"/>
  </joint>
  <link name="arm_3">
    <inertial>
      <origin xyz="-0.1961 0 0.007"/><mass value="2.846"/>
      <inertia ixx="0.00228" ixy="0" ixz="0" iyy="0.0454" iyz="0" izz="0.0454"/>
    </inertial>
    <collision>
      <origin xyz="-0.1961 0 0.007" rpy="0 1.5707963267948966 0"/><geometry><capsule radius="0.04" length="0.3922"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0335"/><geometry><capsule radius="0.058" length="0.053"/></geometry>
    </collision>
  </link>

  <joint name="arm_4" type="revolute">
    <parent link="arm_3"/><child link="arm_4"/>
    <origin xyz="-0.3922 0 0.1333"/><axis xyz="0 0 1"/>
    <limit lower="-6.283185307179586" upper="6.283185307179586" velocity="3.141592653589793" effort="28"/>
  </joint>
  <link name="arm_4">
    <inertial>
      <origin xyz="0 0 -0.025"/><mass value="1.37"/>
      <inertia ixx="0.00147" ixy="0" ixz="0" iyy="0.00147" iyz="0" izz="0.0011"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.025"/><geometry><capsule radius="0.04" length="0.05"/></geometry>
    </collision>
  </link>

  <joint name="arm_5" type="revolute">
    <parent link="arm_4"/><child link="arm_5"/>
    <origin xyz="0 -0.0997 0" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-6.283185307179586" upper="6.283185307179586" velocity="3.141592653589793" effort="28"/>
  </joint>
  <link name="arm_5">
    <inertial>
      <origin xyz="0 0 -0.0175"/><mass value="1.3"/>
      <inertia ixx="0.00171" ixy="0" ixz="0" iyy="0.00171" iyz="0" izz="0.00104"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.0175"/><geometry><capsule radius="0.04" length="0.065"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.02 0" rpy="1.5707963267948966 0 0"/><geometry><capsule radius="0.04" length="0.07"/></geometry>
    </collision>
  </link>

  <joint name="arm_6" type="revolute">
    <parent link="arm_5"/><child link="arm_6"/>
    <origin xyz="0 0.0996 0" rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-6.283185307179586" upper="6.283185307179586" velocity="3.141592653589793" effort="28"/>
  </joint>
  <link name="arm_6">
    <inertial>
      <origin xyz="0 0 -0.023"/><mass value="0.365"/>
      <inertia ixx="0.00021" ixy="0" ixz="0" iyy="0.00021" iyz="0" izz="0.000292"/>
    </inertial>
  </link>

  <joint name="flange_mount" type="fixed">
    <parent link="arm_6"/><child link="flange"/>
  </joint>
  <link name="flange"/>
</robot>
